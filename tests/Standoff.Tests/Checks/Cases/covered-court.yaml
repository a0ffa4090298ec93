standoff: 1
units: si
blocks:
  - {id: B, rect: [0,0,50,50], top: 12, holes: [[15,15,35,35]]}
  - {id: Glass, rect: [14,14,36,36], base: 12, top: 12.3}
exhausts:
  - {id: EF, source: class3, outlet: horizontal, flow: 300 L/s, diameter: 0.3 m, at: [15, 20, 3], facing: east}
intakes:
  - {id: W, at: [35, 30, 6], size: [1 m,1 m], facing: west}
