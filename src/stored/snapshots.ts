export * from './formats/snapshot/decode'
export * from './formats/snapshot/encode'
export * from './stores/snapshot'
