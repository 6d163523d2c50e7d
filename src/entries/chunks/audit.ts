export * from '../../audit'
export * from '../../hosts/audit'
