standoff: 1
units: si
blocks:
  - {id: G, rect: [0,0,40,14.97], top: 4}
  - {id: Up, rect: [0,0,40,15], base: 4, top: 24}
  - {id: N, rect: [0,19,40,34], top: 24}
exhausts:
  - {id: EF, source: class3, outlet: horizontal, flow: 300 L/s, diameter: 0.3 m, at: [20, 14.97, 3], facing: north}
intakes:
  - {id: W, at: [20, 19, 18], size: [1 m,1 m], facing: south}
