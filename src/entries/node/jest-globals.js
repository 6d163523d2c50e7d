import './jest-globals.cjs'
