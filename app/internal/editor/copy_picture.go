package editor

import (
	"bytes"
	"context"
	"fmt"
	"image"

	"horocycle/internal/pngfile"
)

// CopyPicture passes a PNG of the picture to put, which runs off the editor's goroutine. It is the picture as it is
// shown, but for a selection, an unfinished mark and the light of a row.
func (e *Editor) CopyPicture(put func(encoded []byte) error) {
	request := e.frameRequest()
	request.figure = e.ShownFigure()
	request.figure.Style.Transparent = false
	request.lit = Row{}

	e.copier.submit(e.ctx, func(ctx context.Context) {
		err := guarded(func() error {
			encoded, err := e.encodeFrame(ctx, request)
			if err != nil {
				return err
			}
			return put(encoded)
		})
		if ctx.Err() != nil {
			return
		}

		e.post(func() {
			if err != nil {
				e.display.Complain("The picture was not copied", err)
				return
			}

			size := request.options.Size
			e.SetStatus(fmt.Sprintf("Copied the picture, %d × %d pixels.", size.W, size.H))
		})
	})
}

// encodeFrame draws a frame at its finest. Any goroutine may call it.
func (e *Editor) encodeFrame(ctx context.Context, request frameRequest) ([]byte, error) {
	var finest *image.RGBA
	own := drawer{cache: &e.cache, deliver: func(frame Frame) { finest = frame.Image }}
	if err := own.draw(ctx, ctx, request); err != nil {
		return nil, err
	}

	var encoded bytes.Buffer
	err := pngfile.Write(ctx, &encoded, finest)
	return encoded.Bytes(), err
}
