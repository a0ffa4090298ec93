standoff: 1
units: si
blocks:
  - {id: B, rect: [0,0,80,40], top: 10}
  - {id: T, rect: [0,0,20,40], top: 50}
exhausts:
  - {id: EF, source: class4, outlet: horizontal, flow: 1000 L/s, diameter: 0.4 m, at: [21, 20], height: 1.5, facing: west}
intakes:
  - {id: W, at: [39, 20], size: [1 m,1 m], height: 1}
