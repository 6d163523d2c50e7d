// Importing the package reads every export. Re-exported plainly, these would load their chunks in each test file.
import * as matchers from '../matchers'
import * as report from '../report'
import * as stored from '../stored'
import * as tolerance from '../tolerance'

export const approx: typeof matchers.approx = (...args) => matchers.approx(...args)
export const comparator: typeof tolerance.comparator = (...args) => tolerance.comparator(...args)
export const compare: typeof report.compare = (...args) => report.compare(...args)
export const formatReport: typeof report.formatReport = (...args) => report.formatReport(...args)
export const gridKey: typeof tolerance.gridKey = (...args) => tolerance.gridKey(...args)
export const isClose: typeof tolerance.isClose = (...args) => tolerance.isClose(...args)
export const nextDown: typeof tolerance.nextDown = (...args) => tolerance.nextDown(...args)
export const nextUp: typeof tolerance.nextUp = (...args) => tolerance.nextUp(...args)
export const readReference: typeof stored.readReference = (...args) => stored.readReference(...args)
export const ulp: typeof tolerance.ulp = (...args) => tolerance.ulp(...args)
export const ulpDistance: typeof tolerance.ulpDistance = (...args) => tolerance.ulpDistance(...args)
