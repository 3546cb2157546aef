package figure

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"horocycle/internal/pngfile"
)

// cause strips an error of the path that the system put in it.
func cause(err error) error {
	if fault, ok := errors.AsType[*fs.PathError](err); ok {
		return fault.Err
	}
	if fault, ok := errors.AsType[*os.LinkError](err); ok {
		return fault.Err
	}
	return err
}

// Open reads a figure file, a lesson file, or the figure in an exported PNG or SVG.
func Open(ctx context.Context, path string) (Document, error) {
	file, err := os.Open(path)
	if err != nil {
		return Document{}, fmt.Errorf("cannot open %s: %w", path, cause(err))
	}
	defer file.Close()

	d, err := readDocument(ctx, file)
	if err == nil {
		err = d.checkBesides(ctx)
	}
	if err != nil {
		return d, fmt.Errorf("%s: %w", path, cause(err))
	}
	return d, nil
}

// readDocument is [Open] for a file that is open already.
func readDocument(ctx context.Context, file io.Reader) (d Document, err error) {
	r := bufio.NewReader(file)
	head, _ := r.Peek(64) // a shorter file is text

	var data []byte
	switch {
	case bytes.HasPrefix(head, []byte(pngfile.Signature)):
		data, err = fromPNG(r)
	case bytes.HasPrefix(bytes.TrimLeft(head, "\ufeff \t\r\n"), []byte("<")):
		data, err = fromSVG(r)
	default:
		data, err = io.ReadAll(io.LimitReader(r, maxWithFunctions+1))
	}
	if err != nil {
		return d, err
	}
	return parseDocument(ctx, data)
}

// Save writes the figure's file.
func (f Figure) Save(path string) error { return saveText(path, f.Marshal()) }

func saveText(path string, text []byte) error {
	if err := checkSize(text); err != nil { // it could not be opened again
		return fmt.Errorf("cannot write %s: it would be %w", path, err)
	}
	return writeWhole(path, func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	})
}
