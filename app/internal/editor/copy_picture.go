package editor

import (
	"bytes"
	"context"
	"fmt"
	"image"

	"horocycle/internal/pngfile"
	"horocycle/render/camera"
)

// CopyPicture passes a PNG of the picture to put, which runs off the editor's goroutine. It is the picture as it is
// shown, but for a selection, an unfinished mark and the light of a row.
func (e *Editor) CopyPicture(put func(encoded []byte) error) {
	request := e.frameRequest()
	request.figure = e.ShownFigure()
	request.figure.Style.Transparent = false
	request.lit = Row{}

	copyFrame := func(ctx context.Context) (camera.Size, error) {
		encoded, err := e.encodeFrame(ctx, request)
		if err != nil {
			return camera.Size{}, err
		}
		return request.options.Size, put(encoded)
	}

	compute(e, &e.copier, copyFrame, func(size camera.Size, err error) {
		if err != nil {
			e.display.Complain("The picture was not copied", err)
			return
		}

		e.SetStatus(fmt.Sprintf("Copied the picture, %d × %d pixels.", size.W, size.H))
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
