standoff: 1
units: si
blocks:
  - {id: B, rect: [0,0,80,40], top: 10}
exhausts:
  - {id: EF, source: class3, outlet: capped, flow: 1000 L/s, diameter: 0.2 m, at: [20, 20], height: 2, temperature: 45 C}
intakes:
  - {id: W, at: [39, 20], size: [1 m,1 m], height: 1}
