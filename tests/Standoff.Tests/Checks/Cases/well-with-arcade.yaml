standoff: 1
units: si
blocks:
  - {id: Lo, rect: [0,0,30,30], top: 4, holes: [[10.5,10.5,19.5,19.5]]}
  - {id: Hi, rect: [0,0,30,30], base: 4, top: 24, holes: [[13,13,17,17]]}
exhausts:
  - {id: EF, source: class3, outlet: horizontal, flow: 300 L/s, diameter: 0.3 m, at: [10.5, 15, 3], facing: east}
intakes:
  - {id: W, at: [17, 15, 18], size: [1 m,1 m], facing: west}
