import './jest.cjs'
