package figure

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"image/color"
	"strconv"
	"strings"

	"horocycle/render/scene"
)

// MarkKind says what an annotation is.
type MarkKind uint8

// The kinds of annotation.
const (
	PointMark     MarkKind = iota
	GeodesicMark           // between two points
	HorocycleMark          // at a real point or ∞, through a second point
	PolygonMark
	TileMark // the one that holds a point
	LabelMark
	DiskMark // Euclidean: about a point, through a second
)

// MarkKinds lists all kinds of annotation.
func MarkKinds() []MarkKind {
	return []MarkKind{PointMark, GeodesicMark, HorocycleMark, PolygonMark, TileMark, LabelMark, DiskMark}
}

// String returns the kind's name in a figure file.
func (k MarkKind) String() string {
	return [...]string{"point", "geodesic", "horocycle", "polygon", "tile", "label", "disk"}[k]
}

// Points returns how many points a mark of the kind has; a polygon may have more.
func (k MarkKind) Points() int { return [...]int{1, 2, 2, 3, 1, 1, 2}[k] }

// Mark is an annotation. Its points are in the half-plane's coordinates, so it
// keeps its place in every model.
type Mark struct {
	Kind   MarkKind
	Points []string
	Text   string
	Math   bool        // Text is TeX
	Color  color.NRGBA // the zero value for the scheme's
	Width  float64     // a factor for its line or dot; 0 means 1
	Look

	State MarkState // no part of a file
}

// MarkState says how the window shows a mark. It is set only in the copy of a figure that is drawn on the screen.
type MarkState uint8

// The states of a mark.
const (
	Settled   MarkState = iota
	Selected            // lit, with its points shown
	Previewed           // faint, without handles, and left out if it cannot be drawn
)

// HasLine reports whether a mark of the kind has a line, which can be dashed.
func (k MarkKind) HasLine() bool { return k.Points() > 1 }

// Name describes the mark in a line, for a list.
func (m Mark) Name() string {
	const longest = 28

	detail := []rune(strings.Join(strings.Fields(cmp.Or(m.Text, strings.Join(m.Points, ", "))), " "))
	if len(detail) > longest {
		detail = append(detail[:longest-1], '…')
	}

	kind := m.Kind.String()
	return strings.ToUpper(kind[:1]) + kind[1:] + ": " + string(detail)
}

const mostMarks = 1000

var errManyMarks = fmt.Errorf("there are more marks than the limit of %d", mostMarks)

// markKeys returns the settings of the mark numbered n, from 1.
func (f *Figure) markKeys(n int) []key {
	m, prefix := &f.Marks[n-1], "marks."+strconv.Itoa(n)+"."

	setPoints := func(text string) error {
		m.Points = parsePoints(text)
		return nil
	}
	setColor := func(text string) (err error) {
		m.Color, err = parseColor(text)
		return err
	}

	keys := []key{
		choiceKey(prefix+"kind", &m.Kind, MarkKinds()),
		{prefix + "points", func() string { return quoteList(m.Points) }, setPoints},
		textKey(prefix+"text", &m.Text),
		switchKey(prefix+"math", &m.Math),
		{prefix + "color", func() string { return colorText(m.Color, m.Color != color.NRGBA{}) }, setColor},
		valueKey(prefix+"width", &m.Width, parseFactor),
	}
	return append(keys, m.Look.keys(prefix)...)
}

// parsePoints reads a list of strings. As --set gives it, it may lack quotes or hold LaTeX.
func parsePoints(text string) []string {
	var listed []string
	if hiddenLaTeX(text) == "" && json.Unmarshal([]byte(text), &listed) == nil {
		return listed
	}

	var points []string
	for p := range strings.SplitSeq(strings.Trim(text, "[] "), ",") {
		points = append(points, strings.Trim(p, ` "'`))
	}
	return points
}

// markError says which mark cannot be drawn, counted from 1.
type markError struct {
	number int
	kind   MarkKind
	cause  error
}

func (e markError) Error() string { return fmt.Sprintf("mark %d, a %v: %v", e.number, e.kind, e.cause) }

func (e markError) Unwrap() error { return e.cause }

// WholeMark stands in a handle in place of a point's number, for the curve or the text.
const WholeMark = -1

// markHandle returns the handle by which a point of a mark is dragged, both counted from 0.
func markHandle(mark, point int) string { return fmt.Sprintf("mark %d %d", mark, point) }

// ParseMarkHandle is the inverse of [markHandle].
func ParseMarkHandle(handle string) (mark, point int, ok bool) {
	_, err := fmt.Sscanf(handle, "mark %d %d", &mark, &point)
	return mark, point, err == nil
}

// CheckMarks reports a mark that cannot be drawn.
func (f Figure) CheckMarks(ctx context.Context) error {
	g, err := f.HeckeGroup()
	if err != nil {
		return err
	}
	if len(f.Marks) > mostMarks {
		return errManyMarks
	}

	view, err := f.Camera(ctx)
	if err != nil {
		return err
	}
	return f.annotate(ctx, g, new(scene.Scene), view.Prec())
}
