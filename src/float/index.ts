// Formats, steps between floats, exact arithmetic.
export * from './decimal'
export * from './exact'
export * from './formats'
export * from './numeric'
export * from './steps'
