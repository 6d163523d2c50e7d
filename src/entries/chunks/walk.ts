// The chunk that the first comparison loads.
export * as compare from '../../compare'
export * as findings from '../../findings'
export * as pairing from '../../pairing'
export * as scan from '../../scan'
export * as text from '../../text'
export * as values from '../../values'
