.PHONY: run build test lint bench package pictures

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

package:
	@.ci/packages package
	.ci/package

# The README's pictures. The first is a photograph of the real window, taken by its test.
pictures: build
	@.ci/packages test
	go test ./app -count 1 -run RealWindow -args -photograph $(CURDIR)/docs/images/window.png
	./horocycle render ponweiser-2.3-disk -o docs/images/disk.png --size 400x400 --set view.width=2.1
	./horocycle render sphere-j -o docs/images/sphere.png --size 400x400 --set view.width=2.3
	./horocycle render gamma0-11 -o docs/images/subgroup.png --size 400x400
