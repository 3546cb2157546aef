package figure

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"unicode/utf8"

	"horocycle/app/internal/notation/read"
)

// ReadSeries returns the series or the list of coefficients in a file, as a formula. A figure holds that text, and so
// never depends on the file.
func ReadSeries(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", fmt.Errorf("cannot open %s: %w", path, cause(err))
	}
	defer file.Close()

	series, err := SeriesFrom(file)
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, cause(err))
	}
	return series, nil
}

// SeriesFrom is [ReadSeries] for a file that is open already.
func SeriesFrom(file io.Reader) (string, error) {
	data, err := io.ReadAll(io.LimitReader(Decoded(file), MaxBytes+1))
	switch {
	case err != nil:
		return "", err
	case len(data) > MaxBytes:
		return "", errors.New("the file is larger than the limit of 1 MB; keep only its first coefficients")
	case !utf8.Valid(data) || bytes.ContainsRune(data, 0):
		return "", errors.New("this is not a text file with a series or a list of coefficients")
	case len(bytes.TrimSpace(data)) == 0:
		return "", errors.New("the file is empty")
	}
	return read.Enclosable(read.Listed(string(data))), nil
}
