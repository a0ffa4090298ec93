standoff: 1
units: si
blocks:
  - {id: Up, rect: [0,0,60,60], base: 9, top: 10}
exhausts:
  - {id: EF, source: kitchen-grease, outlet: capped, flow: 400 L/s, diameter: 0.3 m, at: [30, 30, 8.5]}
intakes:
  - {id: W, at: [39, 30, 1.5], size: [1 m,1 m]}
