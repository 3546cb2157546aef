package figure

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"horocycle/render"
)

// The resolutions for a size on paper.
const (
	UsualDPI = 300
	maxDPI   = 4800
)

var unitsPerInch = map[string]float64{"cm": 2.54, "mm": 25.4, "in": 1}

var sizePattern = regexp.MustCompile(
	`^(\d{1,9}(?:\.\d+)?) *(px|cm|mm|in)?(?: *[x×] *(\d{1,9}(?:\.\d+)?) *(px|cm|mm|in)?)?$`,
)

func matchSize(text string) []string {
	return sizePattern.FindStringSubmatch(strings.ToLower(strings.TrimSpace(text)))
}

// IsWidthAlone reports whether a size, such as 8cm, leaves the height to the figure.
func IsWidthAlone(text string) bool {
	match := matchSize(text)
	return match != nil && match[3] == ""
}

// SizeParts returns the width, the height and the unit of a size. The height is "" if it has none.
func SizeParts(text string) (width, height, unit string, ok bool) {
	match := matchSize(text)
	if match == nil || match[2] != "" && match[4] != "" && match[2] != match[4] {
		return "", "", "", false
	}
	return match[1], match[3], cmp.Or(match[2], match[4], "px"), true
}

// ParseSize reads WxH in pixels, or with a unit as in 12x8cm or 5x3in. A dpi of 0 is
// none for pixels, and the usual one for a size on paper. A width alone gets the usual height, until
// [Figure.Sized] finds the figure's own.
func ParseSize(text string, dpi float64) (render.Options, error) {
	const paperPoint = render.PaperPoint / 72 // in inches

	match := matchSize(text)
	if match == nil {
		return render.Options{}, fmt.Errorf("the size %.40q is not WxH or a width alone, such as 1600x1000, 12x8cm, "+
			"5x3in or 8cm, within the limit of %d pixels a side", text, render.MaxSide)
	}
	if dpi != 0 && !(dpi >= 10 && dpi <= maxDPI) {
		return render.Options{}, fmt.Errorf("the DPI must be from 10 to the limit of %d", maxDPI)
	}

	o := render.Options{DPI: dpi}
	pixels := func(number, unit string) int {
		length, _ := strconv.ParseFloat(number, 64) // the pattern has checked it
		if perInch, onPaper := unitsPerInch[unit]; onPaper {
			o.DPI = cmp.Or(dpi, UsualDPI)
			o.Scale = paperPoint * o.DPI
			length = length * o.DPI / perInch
		}
		return int(min(math.Round(length), math.MaxInt32))
	}

	o.Size.W = pixels(match[1], cmp.Or(match[2], match[4]))
	o.Size.H = usualHeight(o.Size.W)
	if match[3] != "" {
		o.Size.H = pixels(match[3], cmp.Or(match[4], match[2]))
	}
	return o, o.Check()
}

// UsualSize returns the size that a file has if none is given.
func UsualSize(path string) string {
	if f := (Output{Path: path}).format(); f == pdfFormat || f == texFormat || f == tikzFormat {
		return "12x7.5cm"
	}
	return "1600x1000"
}

// SizeFor returns the size of the figure's export to a file if none is asked for: its own, or else the usual one, of
// which a figure with a shape of its own takes only the width.
func (f Figure) SizeFor(path string) string {
	usual := UsualSize(path)
	if f.IsSheet() || f.View.IsFramed() {
		width, _, unit, _ := SizeParts(usual)
		usual = width + unit
	}
	return cmp.Or(f.Size, usual)
}

func checkExportSize(text string) error {
	_, err := ParseSize(text, 0)
	return err
}

var lengthPattern = regexp.MustCompile(`^(\d*\.?\d+) *(pt|mm|cm|in)?$`)

// parseLength returns a length on paper in points, which is also the unit of a bare number.
func parseLength(text string) (float64, error) {
	const longest = 144

	match := lengthPattern.FindStringSubmatch(strings.ToLower(strings.TrimSpace(text)))
	if match != nil {
		length, _ := strconv.ParseFloat(match[1], 64)
		length *= map[string]float64{"": 1, "pt": 1, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72}[match[2]]
		if length <= longest {
			return length, nil
		}
	}
	return 0, fmt.Errorf(`%.40q is not a length from 0 to %d points, such as 4 or "2mm"`, text, longest)
}

// pointsOr returns a length that has been checked, or the usual one if it is empty.
func pointsOr(text string, usual float64) float64 {
	if length, err := parseLength(text); err == nil {
		return length
	}
	return usual
}

func checkLength(text string) error {
	_, err := parseLength(text)
	return err
}
