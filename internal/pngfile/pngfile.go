// Package pngfile writes PNG files quickly, by compressing bands of rows on all processors.
package pngfile

import (
	"bytes"
	"context"
	"encoding/binary"
	"fmt"
	"hash/adler32"
	"hash/crc32"
	"image"
	"io"
	"runtime"
	"sync"

	"github.com/klauspost/compress/flate"
)

// Signature begins every PNG file.
const Signature = "\x89PNG\r\n\x1a\n"

// Chunk is a part of a file, such as a text or the resolution.
type Chunk struct {
	Kind string // four letters
	Data []byte
}

// bandBytes is about how much is compressed in one piece. That is many times deflate's window of 32 KB, so little is
// lost by starting afresh. It does not depend on the processors, so nor does the file.
const bandBytes = 1 << 20

// mostWorkers bounds the memory, at a few megabytes for each.
const mostWorkers = 8

// Write writes an image, with further chunks before its pixels. It has an alpha channel unless it is opaque.
func Write(ctx context.Context, w io.Writer, img *image.RGBA, chunks ...Chunk) error {
	if img.Rect.Empty() {
		return fmt.Errorf("an image of %dx%d pixels cannot be a PNG", img.Rect.Dx(), img.Rect.Dy())
	}

	channels, err := channelsOf(ctx, img)
	if err != nil {
		return err
	}

	head := header(img.Rect.Size(), channels).appendTo([]byte(Signature))
	for _, chunk := range chunks {
		head = chunk.appendTo(head)
	}
	if _, err := w.Write(head); err != nil {
		return err
	}

	if err := writePixels(ctx, w, img, channels); err != nil {
		return err
	}

	_, err = w.Write(Chunk{Kind: "IEND"}.appendTo(nil))
	return err
}

func (c Chunk) appendTo(file []byte) []byte {
	file = binary.BigEndian.AppendUint32(file, uint32(len(c.Data)))
	start := len(file)
	file = append(append(file, c.Kind...), c.Data...)
	return binary.BigEndian.AppendUint32(file, crc32.ChecksumIEEE(file[start:]))
}

func header(size image.Point, channels int) Chunk {
	const bitDepth, withoutAlpha, withAlpha = 8, 2, 6

	colorType := byte(withoutAlpha)
	if channels == 4 {
		colorType = withAlpha
	}

	data := binary.BigEndian.AppendUint32(nil, uint32(size.X))
	data = binary.BigEndian.AppendUint32(data, uint32(size.Y))
	return Chunk{"IHDR", append(data, bitDepth, colorType, 0, 0, 0)}
}

// channelsOf returns 3 for an opaque image, and otherwise 4.
func channelsOf(ctx context.Context, img *image.RGBA) (int, error) {
	for y := img.Rect.Min.Y; y < img.Rect.Max.Y && ctx.Err() == nil; y++ {
		if !isOpaque(rowOf(img, y)) {
			return 4, nil
		}
	}
	return 3, ctx.Err()
}

// band is some rows on their way to the file.
type band struct {
	filtered   []byte
	compressed bytes.Buffer
}

// writePixels writes one zlib stream, with a chunk for each band. Each band's deflate blocks end on a whole byte, so
// they can simply follow one another.
func writePixels(ctx context.Context, w io.Writer, img *image.RGBA, channels int) error {
	const zlibHeader = "\x78\x9c"

	ctx, cancel := context.WithCancel(ctx)
	var workers sync.WaitGroup
	defer workers.Wait()
	defer cancel()

	height := max(1, bandBytes/(channels*img.Rect.Dx()))
	count := (img.Rect.Dy() + height - 1) / height

	// The bands are dealt to the workers in turn, and collected in the same order.
	results := make([]chan *band, min(count, runtime.GOMAXPROCS(0), mostWorkers))
	for k := range results {
		results[k] = make(chan *band)
		workers.Go(func() { compressBands(ctx, img, channels, k*height, height, len(results)*height, results[k]) })
	}

	checksum := adler32.New()
	var chunk []byte
	for k := range count {
		var b *band
		select {
		case b = <-results[k%len(results)]:
		case <-ctx.Done():
			return ctx.Err()
		}

		checksum.Write(b.filtered)
		data := b.compressed.Bytes()
		if k == 0 {
			data = append([]byte(zlibHeader), data...)
		}
		if k == count-1 {
			data = checksum.Sum(data)
		}

		chunk = Chunk{"IDAT", data}.appendTo(chunk[:0])
		if _, err := w.Write(chunk); err != nil {
			return err
		}
	}
	return ctx.Err()
}

// compressBands sends bands of a height, which begin at the first row and then at every stride'th. A band's memory is
// used again once the band after it has been received.
func compressBands(ctx context.Context, img *image.RGBA, channels, first, height, stride int, results chan<- *band) {
	deflaters := map[int]*flate.Writer{}
	rows := newFilter(img, channels)
	b, spare := new(band), new(band)

	for top := img.Rect.Min.Y + first; top < img.Rect.Max.Y; top += stride {
		bottom := min(top+height, img.Rect.Max.Y)
		b.filtered = rows.appendRows(b.filtered[:0], top, bottom)

		// Deflate's only errors are a wrong level and those of the writer, and a buffer has none.
		level := levelFor(b.filtered)
		if deflaters[level] == nil {
			deflaters[level], _ = flate.NewWriter(nil, level)
		}

		deflater := deflaters[level]
		b.compressed.Reset()
		deflater.Reset(&b.compressed)
		_, _ = deflater.Write(b.filtered)
		if bottom < img.Rect.Max.Y {
			_ = deflater.Flush()
		} else {
			_ = deflater.Close()
		}

		select {
		case results <- b:
			b, spare = spare, b
		case <-ctx.Done():
			return
		}
	}
}

// levelFor returns how hard to compress. A thorough search for repeats saves a third on a band that is nearly plain,
// and is quick there. On any other it saves a tenth, and takes three times as long.
func levelFor(filtered []byte) int {
	const quick, thorough, plainPercent = 2, 7, 97

	if 100*bytes.Count(filtered, []byte{0}) >= plainPercent*len(filtered) {
		return thorough
	}
	return quick
}
