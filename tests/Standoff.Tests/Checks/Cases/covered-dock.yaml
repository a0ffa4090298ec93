standoff: 1
units: si
blocks:
  - {id: G, footprint: [[0,0],[10,0],[10,20],[30,20],[30,0],[40,0],[40,40],[0,40]], top: 4.5}
  - {id: Up, rect: [0,0,40,40], base: 4.5, top: 30}
exhausts:
  - {id: EF, source: class3, outlet: horizontal, flow: 300 L/s, diameter: 0.3 m, at: [10, 16, 3], facing: east}
intakes:
  - {id: W, at: [28, 20, 3], size: [1 m,1 m], facing: south}
