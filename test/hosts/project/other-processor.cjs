// As on another machine, whose sine and cosine are a float or two away.
for (const name of ['sin', 'cos']) {
  const exact = Math[name]
  Math[name] = (x) => exact(x) * (1 + 2 ** -51)
}
