standoff: 1
units: si
blocks:
  - {id: B, rect: [0,0,80,40], top: 10}
exhausts:
  - {id: E0, source: class3, outlet: downblast, flow: 500 L/s, diameter: 0.5 m, at: [10, 17.5], height: 1.5}
  - {id: E1, source: class3, outlet: downblast, flow: 500 L/s, diameter: 0.5 m, at: [10, 22.5], height: 1.5}
intakes:
  - {id: W, at: [25.7, 20], size: [1 m,1 m], height: 1}
