# A fast stack on a podium, 20 ft from an intake in the wall of a tower.
standoff: 1
name: Stack beside a tower
units: ip
blocks:
  - {id: Podium, rect: [0, 0, 130, 100], top: 26}
  - {id: Tower, rect: [130, 0, 210, 100], top: 160}
exhausts:
  - {id: EF-1, source: class3, outlet: vertical, at: [110, 50], height: 6, flow: 2800 cfm, diameter: 12 in}
intakes:
  - {id: AHU-1, at: [130, 50, 30], size: [6 ft, 4 ft], facing: west}
