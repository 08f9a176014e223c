export { Finding, Table, TableError, TableOptions, readTable } from '@pushvm/table';
