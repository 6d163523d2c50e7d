require('expect-approx').configure({ tolerantSnapshots: true })
