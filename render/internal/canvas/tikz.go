package canvas

import (
	"bytes"
	"cmp"
	"fmt"
	"image"
	"io"
	"math"
	"strings"
	"unicode"
)

// Frame says how an image lies in the coordinates of a TikZ picture.
type Frame struct {
	Width, Height float64    // in pixels
	Center        complex128 // the coordinates of the middle
	Unit          float64    // in pixels
	PerInch       float64
	Note          string // on what the coordinates are
}

// TikZ writes a tikzpicture with named colours and styles, and a commented line for each object.
type TikZ struct {
	Frame
	styleSheet
	save func(*image.RGBA) (file string, err error)
	body bytes.Buffer
	err  error

	heading  span // the layer's comment
	object   string
	objectAt int // where in the body it starts
	last     filled
	hasImage bool
}

// span is a part of the body.
type span struct{ from, to int }

// NewTikZ starts a picture. It has save put each image into a file beside it.
func NewTikZ(f Frame, save func(*image.RGBA) (file string, err error)) *TikZ {
	return &TikZ{Frame: f, save: save, styleSheet: newStyleSheet()}
}

// Layer starts a part of the picture, after which its styles are named.
func (t *TikZ) Layer(name string) {
	t.endLayer()

	t.layer = name
	t.heading.from = t.body.Len()
	t.body.WriteString("\n% " + comment(name) + "\n")
	t.heading.to = t.body.Len()
}

// endLayer takes back the heading of a layer that stayed empty.
func (t *TikZ) endLayer() {
	t.Object("")
	if t.body.Len() == t.heading.to {
		t.body.Truncate(t.heading.from)
	}
	t.heading = span{}
}

// Object starts a thing that a comment names: at the end of its line, or above it if it takes many.
func (t *TikZ) Object(name string) {
	const mostOnALine = 3

	if t.object != "" && t.body.Len() > t.objectAt {
		text := string(t.body.Bytes()[t.objectAt:])
		t.body.Truncate(t.objectAt)

		if lines := strings.Count(text, "\n"); lines <= mostOnALine && lines == strings.Count(text, ";\n") {
			fmt.Fprintf(&t.body, "%s%% %s\n", strings.ReplaceAll(text, "\n", " "), t.object)
		} else {
			fmt.Fprintf(&t.body, "%% %s\n%s", t.object, text)
		}
	}

	t.object = comment(name)
	t.objectAt = t.body.Len()
	t.last = filled{}
}

// comment returns text that stays within one short line. It never starts with the "!" of an editor's directive.
func comment(text string) string {
	const longest = 120

	text = strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return ' '
		}
		return r
	}, text)
	return fmt.Sprintf("%.*s", longest, strings.TrimLeft(strings.Join(strings.Fields(text), " "), "! "))
}

// Turned has draw's work turned anticlockwise about a position, by an angle in radians.
func (t *TikZ) Turned(angle float64, about complex128, draw func()) {
	degrees := number(angle*180/math.Pi, 2)
	fmt.Fprintf(&t.body, "\\begin{scope}[rotate around={%s:%s}, transform shape]\n", degrees, t.at(about))
	draw()
	t.body.WriteString("\\end{scope}\n")
}

// Image includes pixels from a file.
func (t *TikZ) Image(img *image.RGBA) {
	file, err := t.save(img)
	t.err = cmp.Or(t.err, err)
	t.hasImage = true

	corner := complex(float64(img.Rect.Min.X), float64(img.Rect.Min.Y))
	graphics := fmt.Sprintf(`\includegraphics[width=%s]{\figurefolder %s}`, t.points(float64(img.Rect.Dx())), file)
	fmt.Fprintf(&t.body, "\\node[anchor=north west, inner sep=0] at %s {%s};\n", t.at(corner), graphics)
}

// findFolder lets the file find its images from wherever it is input. LaTeX has told a file its path since 2020.
const findFolder = `% The images lie beside this file.
\providecommand*\CurrentFilePath{}
\edef\figurefolder{\ifx\CurrentFilePath\empty\else\CurrentFilePath/\fi}
`

const documentStart = `\documentclass{article}
\usepackage{%s}
\usepackage[paperwidth=%s, paperheight=%s, margin=0pt]{geometry}
\pagestyle{empty}
\topskip=0pt
\begin{document}
\noindent
`

// Close writes the picture, by itself or as a document of one page that just holds it.
func (t *TikZ) Close(w io.Writer, document bool) error {
	const packages = "tikz,amsmath,amssymb"

	t.endLayer()
	if t.Load() > 1 {
		return ErrTooDetailed
	}

	var out bytes.Buffer
	if document {
		fmt.Fprintf(&out, documentStart, packages, t.points(t.Width+0.1), t.points(t.Height+0.1))
	} else {
		fmt.Fprintf(&out, "%% Needs \\usepackage{%s}.\n", packages)
	}

	fmt.Fprintf(&out, "%% %s\n", comment(t.Note))
	fmt.Fprintf(&out, "\\begin{tikzpicture}[x=%spt, y=%[1]spt, line join=round,", number(t.Unit/t.point(), 4))
	out.WriteString("\n" + t.styleDefinitions() + "]\n" + t.colorDefinitions())
	if t.hasImage {
		out.WriteString(findFolder)
	}
	fmt.Fprintf(&out, "\\clip %s rectangle %s;\n", t.at(complex(0, t.Height)), t.at(complex(t.Width, 0)))

	out.Write(t.body.Bytes())
	out.WriteString("\\end{tikzpicture}%\n")
	if document {
		out.WriteString("\\end{document}\n")
	}

	_, err := out.WriteTo(w)
	return cmp.Or(t.err, err)
}
