package figure

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// Lesson is a list of pages.
type Lesson struct {
	Title string
	Pages []Page
}

// Page is a figure, whose title is the page's, with a few sentences.
type Page struct {
	Figure Figure
	Text   string
	Beside Beside
}

// SetFigure gives the page another figure. The parts of one topic's answer are not another's.
func (p *Page) SetFigure(f Figure) {
	if f.Topic.Name != p.Figure.Topic.Name && p.Beside != BesideNothing {
		p.Beside = BesideUsual
	}
	p.Figure = f
}

// Document is what a file holds: a lesson if it has pages, and otherwise a figure.
type Document struct {
	Figure Figure
	Lesson Lesson
	Notes  []string // on what in the file may not have been read as it was meant
}

// IsLesson reports whether the document is a lesson.
func (d Document) IsLesson() bool { return len(d.Lesson.Pages) > 0 }

// Equal reports whether two lessons are the same.
func (l Lesson) Equal(o Lesson) bool { return reflect.DeepEqual(l, o) }

// parseDocument reads a figure file or a lesson file.
func parseDocument(ctx context.Context, data []byte) (d Document, err error) {
	settings, notes, err := readVersioned(data)
	if err != nil {
		return Document{}, err
	}

	if slices.ContainsFunc(settings, func(s setting) bool { return strings.HasPrefix(s.name, "pages.") }) {
		d.Lesson, err = lessonFromSettings(ctx, settings)
	} else {
		d.Figure, err = fromSettings(ctx, settings)
	}
	if err != nil {
		return d, err
	}

	if d.IsLesson() {
		d.Figure = d.Lesson.Pages[0].Figure
	}
	d.Notes = append(notes, d.textNotes()...)
	return d, nil
}

func lessonFromSettings(ctx context.Context, settings []setting) (Lesson, error) {
	var l Lesson
	var figures [][]setting // of each page

	for _, s := range settings {
		if s.name == "title" {
			l.Title = s.text
			continue
		}

		n, own, err := splitPage(s.name, len(l.Pages))
		if err != nil {
			return Lesson{}, fmt.Errorf("line %d: %w", s.line, err)
		}
		for len(l.Pages) < n {
			l.Pages = append(l.Pages, Page{})
			figures = append(figures, nil)
		}

		switch own {
		case "text":
			l.Pages[n-1].Text = s.text
		case "beside":
			l.Pages[n-1].Beside = Beside(strings.ToLower(s.text))
		default:
			s.name = own
			figures[n-1] = append(figures[n-1], s)
		}
	}

	for k, settings := range figures {
		f, err := fromSettings(ctx, settings)
		if err != nil {
			return Lesson{}, fmt.Errorf("page %d: %w", k+1, err)
		}
		l.Pages[k].Figure = f
	}
	return l, nil
}

// splitPage returns the number of the page that a key belongs to, and the key's name within it. The page is the last
// that has been begun, or a later one.
func splitPage(name string, begun int) (number int, own string, err error) {
	parts := strings.SplitN(name, ".", 3)
	if len(parts) < 3 || parts[0] != "pages" {
		return 0, "", fmt.Errorf("unknown key %.60q; before its first [[pages]] a lesson has only version and title, "+
			"and a page's tables are as [pages.view]", name)
	}

	number, err = strconv.Atoi(parts[1])
	if err != nil || number < max(1, begun) || number > mostSettings {
		return 0, "", fmt.Errorf("the key %.60q belongs to no page; begin each with [[pages]]", name)
	}
	return number, parts[2], nil
}

// Marshal returns the lesson's file.
func (l Lesson) Marshal() []byte {
	text := fmt.Appendf(nil, "version = %d\ntitle = %s\n", version, quoteAlways(l.Title))
	for _, p := range l.Pages {
		text = fmt.Appendf(text, "\n[[pages]]\ntext = %s\n", quoteAlways(p.Text))
		if p.Beside != BesideUsual {
			text = fmt.Appendf(text, "beside = %s\n", quoteAlways(string(p.Beside)))
		}
		text = p.Figure.appendTo(text, "pages.")
	}
	return text
}

// Save writes the lesson's file.
func (l Lesson) Save(path string) error { return saveText(path, l.Marshal()) }
