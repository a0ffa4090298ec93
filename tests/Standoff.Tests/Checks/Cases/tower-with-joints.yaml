standoff: 1
units: si
terrain: suburban
blocks:
  - {id: B, rect: [0,0,80,40], top: 10}
  - {id: T, rect: [0,0,20,13], top: 60}
  - {id: T2, rect: [0,13.1,20,26], top: 60}
  - {id: T3, rect: [0,26.1,20,40], top: 60}
exhausts:
  - {id: L, source: laboratory, outlet: vertical, flow: 2000 L/s, diameter: 0.4 m, at: [54,20], height: 10, dilution: 1000}
intakes:
  - {id: W, at: [64, 15], size: [1 m,1 m], height: 1}
