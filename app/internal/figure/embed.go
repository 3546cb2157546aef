package figure

import (
	"bytes"
	"context"
	"encoding/binary"
	"encoding/xml"
	"errors"
	"hash/crc32"
	"image"
	"io"
	"slices"

	"horocycle/internal/pngfile"
)

// pngKeyword begins the iTXt chunk of a figure. It says also: not compressed, no language, no translation.
const pngKeyword = "horocycle-figure\x00\x00\x00\x00\x00"

var errNoFigure = errors.New("this picture holds no figure; only those exported by Horocycle do")

// writePNG records the figure if there is one, and the resolution if it is above 0.
func writePNG(ctx context.Context, w io.Writer, img *image.RGBA, dpi float64, figure []byte) error {
	const metre = 1

	var chunks []pngfile.Chunk
	if figure != nil {
		chunks = append(chunks, pngfile.Chunk{Kind: "iTXt", Data: slices.Concat([]byte(pngKeyword), figure)})
	}
	if dpi > 0 {
		perMetre := binary.BigEndian.AppendUint32(nil, uint32(dpi/0.0254+0.5))
		chunks = append(chunks, pngfile.Chunk{Kind: "pHYs", Data: slices.Concat(perMetre, perMetre, []byte{metre})})
	}
	return pngfile.Write(ctx, w, img, chunks...)
}

// fromPNG returns the figure that a PNG file holds.
func fromPNG(r io.Reader) ([]byte, error) {
	const checksumLength = 4

	unread := int64(len(pngfile.Signature)) // before the next chunk
	for {
		if _, err := io.CopyN(io.Discard, r, unread); err != nil {
			return nil, errNoFigure
		}

		var head struct {
			Length uint32
			Kind   [4]byte
		}
		if err := binary.Read(r, binary.BigEndian, &head); err != nil {
			return nil, errNoFigure
		}

		unread = int64(head.Length) + checksumLength
		if string(head.Kind[:]) != "iTXt" || head.Length > 2*maxWithFunctions {
			continue
		}

		body := make([]byte, unread)
		if _, err := io.ReadFull(r, body); err != nil {
			return nil, errors.New("the picture is cut short")
		}
		unread = 0

		data, checksum := body[:head.Length], binary.BigEndian.Uint32(body[head.Length:])
		figure, isFigure := bytes.CutPrefix(data, []byte(pngKeyword))
		if !isFigure {
			continue
		}

		if crc32.Update(crc32.ChecksumIEEE(head.Kind[:]), crc32.IEEETable, data) != checksum {
			return nil, errors.New("the figure in this picture is damaged")
		}
		return figure, nil
	}
}

// fromSVG returns the figure that an SVG file holds.
func fromSVG(r io.Reader) ([]byte, error) {
	id := xml.Attr{Name: xml.Name{Local: "id"}, Value: "horocycle-figure"}

	decoder := xml.NewDecoder(r)
	for {
		token, err := decoder.Token()
		if err != nil {
			return nil, errNoFigure
		}

		if start, ok := token.(xml.StartElement); ok && slices.Contains(start.Attr, id) {
			var figure string
			err := decoder.DecodeElement(&figure, &start)
			return []byte(figure), err
		}
	}
}
