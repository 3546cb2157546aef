.PHONY: run build test lint bench

run: build
	./horocycle

build:
	@.ci/packages build
	@echo "Building. The first build compiles Fyne and takes a few minutes."
	go build -o horocycle .

test: lint
	go test ./...

lint:
	@.ci/packages test
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	go build ./...
	CGO_ENABLED=0 go build -tags nogui -o /dev/null .
	go vet ./...
	go tool staticcheck ./...

bench:
	go test -p 1 -run '^$$' -bench . ./algorithms/... ./render/...
