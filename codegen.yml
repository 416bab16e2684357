schema: schema.graphql
config:
  scalars: { ID: string, LocalDate: string, DateTime: string }
  strictScalars: true
  useTypeImports: true
generates:
  test/generated/operations.ts:
    documents: test/operations/*.graphql
    plugins: [typescript-operations, typed-document-node]
