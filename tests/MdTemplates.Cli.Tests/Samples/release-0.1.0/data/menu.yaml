dishes:
  - { id: "side.", name: Side salad, price: 4, note: Green leaves., cost: 1 }
  - { id: soup, name: Leek soup, price: 6, note: Served very hot., cost: 2 } # winter
  - { id: tart, name: Plum tart, price: 7, note: With cream., cost: 2 }
