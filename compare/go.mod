module github.com/cpgraph/cpgraph/compare

go 1.24.0

require github.com/cpgraph/cpgraph v0.0.0

require (
	golang.org/x/exp v0.0.0-20240506185415-9bf2ced13842 // indirect
	gonum.org/v1/gonum v0.17.0
)

replace github.com/cpgraph/cpgraph => ../
