standoff: 1
units: si
terrain: suburban
blocks:
  - {id: B, rect: [0,0,80,40], top: 10}
  - {id: T, rect: [0,0,20,20], top: 60}
exhausts:
  - {id: L, source: laboratory, outlet: vertical, flow: 2000 L/s, diameter: 0.4 m, at: [54.2,10], height: 10, dilution: 1000}
intakes:
  - {id: W, at: [66, 10], size: [1 m,1 m], height: 1}
