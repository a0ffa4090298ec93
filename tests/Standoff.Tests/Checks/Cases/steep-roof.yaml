standoff: 1
units: si
blocks:
  - {id: B, rect: [0,0,30,40], top: 6, slope: {rises_to: 26, toward: west}}
exhausts:
  - {id: EF, source: class4, outlet: vertical, flow: 1000 L/s, diameter: 0.25 m, at: [26, 15], height: 4}
intakes:
  - {id: W, at: [26, 27], size: [1 m,1 m], height: 1.5}
