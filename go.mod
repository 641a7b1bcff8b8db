module github.com/cpgraph/cpgraph

go 1.22

require (
	github.com/stretchr/testify v1.11.1
	golang.org/x/exp v0.0.0-20240506185415-9bf2ced13842
)

require (
	github.com/davecgh/go-spew v1.1.1 // indirect
	github.com/pmezard/go-difflib v1.0.0 // indirect
	gopkg.in/yaml.v3 v3.0.1 // indirect
)
