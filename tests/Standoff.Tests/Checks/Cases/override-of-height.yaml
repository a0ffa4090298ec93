standoff: 1
units: si
blocks:
  - {id: B, rect: [0,0,80,40], top: 10}
exhausts:
  - {id: EF, source: class3, outlet: capped, flow: 130 L/s, diameter: 0.3 m, at: [20, 20], height: 1}
intakes:
  - {id: W, at: [26, 20], size: [1 m,1 m], height: 4}
overrides:
  - {exhaust: EF, intake: W, stack_height: 1, reason: old layout}
