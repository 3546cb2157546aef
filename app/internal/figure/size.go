package figure

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"horocycle/render"
	"horocycle/render/camera"
)

// The resolutions for a size on paper.
const (
	UsualDPI = 300
	maxDPI   = 4800
)

var sizePattern = regexp.MustCompile(`^(\d{1,9}(?:\.\d+)?) *(px|cm|mm|in)? *[x×] *(\d{1,9}(?:\.\d+)?) *(px|cm|mm|in)?$`)

// ParseSize reads WxH in pixels, or with a unit as in 12x8cm or 5x3in. A dpi of 0 is
// none for pixels, and the usual one for a size on paper.
func ParseSize(text string, dpi float64) (o render.Options, err error) {
	const paperPoint = 0.6 / 72 // in inches: labels come out about as large as a footnote
	match := sizePattern.FindStringSubmatch(strings.ToLower(strings.TrimSpace(text)))
	if match == nil {
		return o, fmt.Errorf("the size %.40q is not WxH, such as 1600x1000, 12x8cm or 5x3in, within the limit of %d pixels a side", text, render.MaxSide)
	} else if !(dpi >= 10 && dpi <= maxDPI) && dpi != 0 {
		return o, fmt.Errorf("the DPI must be from 10 to the limit of %d", maxDPI)
	}
	o.DPI = dpi
	side := func(number, unit string) int {
		length, _ := strconv.ParseFloat(number, 64)
		if perInch, onPaper := map[string]float64{"cm": 2.54, "mm": 25.4, "in": 1}[unit]; onPaper {
			o.DPI = cmp.Or(dpi, UsualDPI)
			length, o.Scale = length*o.DPI/perInch, paperPoint*o.DPI
		}
		return int(min(math.Round(length), math.MaxInt32))
	}
	o.Size = camera.Size{W: side(match[1], cmp.Or(match[2], match[4])), H: side(match[3], cmp.Or(match[4], match[2]))}
	return o, o.Check()
}

// UsualSize returns the size that a file has if none is given.
func UsualSize(path string) string {
	if f := (Output{Path: path}).format(); f == pdfFormat || f == texFormat || f == tikzFormat {
		return "12x7.5cm"
	}
	return "1600x1000"
}
