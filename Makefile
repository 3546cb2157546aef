.PHONY: run build install uninstall test test-windows test-arm64 lint bench stress package pictures

export PREFIX = ~/.local

run: build
	./horocycle

build:
	@.ci/packages build
	@echo "Building. The first build compiles Fyne and takes a few minutes."
	go build -o horocycle .

install: build
	@.ci/install add "$$PREFIX" horocycle

uninstall:
	@.ci/install remove "$$PREFIX"

test: lint
	go test ./...

# The Windows executable under Wine. It leaves the executable and a photograph of its window in dist/wine.
test-windows:
	@.ci/packages test-windows
	.ci/windows dist/wine/horocycle.exe
	go test ./app -count 1 -timeout 30m -run UnderWine \
		-args -wine "$(CURDIR)/dist/wine/horocycle.exe" -photograph "$(CURDIR)/dist/wine"

# The library under QEMU. On arm64 Go fuses multiplications with additions, so floats round differently.
test-arm64:
	@.ci/packages test-arm64
	GOARCH=arm64 CGO_ENABLED=0 go test -timeout 2h -exec qemu-aarch64-static \
		./geometry/... ./algorithms/... ./render/... ./internal/... ./app/parse

lint:
	@.ci/packages test
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	go build ./...
	CGO_ENABLED=0 go build -tags nogui -o /dev/null .
	go vet ./...
	go tool staticcheck ./...
	.ci/api check

bench:
	@.ci/packages bench
	go test -p 1 -run '^$$' -bench . ./algorithms/... ./render/... ./app/...

# Minutes for each parser, the program at its limits and interrupted, and then a long random use of the window under the race detector.
stress:
	@for package in notation/read figure; do for target in $$(go test -list ^Fuzz ./app/internal/$$package | grep ^Fuzz); do \
		go test ./app/internal/$$package -run '^$$' -fuzz "^$$target\$$" -fuzztime 3m || exit 1; done; done
	go test -count 1 -timeout 1h ./app -run 'EachLimit|AnInterrupt' -args -stress
	go test -race -timeout 1h ./app/internal/window -run RandomUse -args -actions 4000

package:
	@.ci/packages package
	.ci/package

# The manual's pictures: those that the commands on its pages draw, and photographs of the real window.
# The photographs are docs/images/window.png, docs/images/first-point.png, docs/images/first-mark.png,
# docs/images/first-export.png and docs/images/first-paper.png.
pictures:
	@.ci/packages test
	go test ./app/internal/cli -count 1 -run ManualCommands -args -pictures
	go test ./app -count 1 -run FirstSteps -args -photograph $(CURDIR)/docs/images
