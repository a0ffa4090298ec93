standoff: 1
units: si
blocks:
  - {id: B, rect: [0,0,80,40], top: 10}
exhausts:
  - {id: EF, source: kitchen-grease, outlet: capped, flow: 500 L/s, diameter: 0.4 m, at: [10, 19.5], height: 1.5}
  - {id: E2, source: kitchen-wood, outlet: capped, flow: 220 L/s, diameter: 0.3 m, at: [10, 20.5], height: 1.5}
intakes:
  - {id: W, at: [49, 20], size: [1 m,1 m], height: 1}
