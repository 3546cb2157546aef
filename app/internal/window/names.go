//go:build !nogui

package window

import (
	"horocycle/app/internal/editor"
	"horocycle/render"
	"horocycle/render/camera"
	"horocycle/render/palette"
)

// The plain names of the choices that files and flags give by a word.
var (
	modelTitles = map[camera.Model]string{
		camera.HalfPlane: "Half-plane", camera.Disk: "Disk", camera.QDisk: "q-disk", camera.Sphere: "Sphere",
	}
	schemeTitles  = map[render.Scheme]string{render.Light: "Light", render.Dark: "Dark", render.Print: "For print"}
	paletteTitles = map[palette.Palette]string{
		palette.Ponweiser: "Vivid (Ponweiser)", palette.Even: "Even lightness", palette.ColorBlind: "Colour-blind safe",
		palette.PhaseOnly: "Phase alone", palette.Dusk: "Dusk, for forms", palette.Prism: "Prism, for forms",
		palette.Relief: "Relief, of |f| alone",
	}
	contourTitles = map[palette.Contours]string{
		palette.None: "None", palette.Modulus: "Where |f| doubles", palette.Phase: "Every 30° of arg f",
		palette.Both: "Both",
	}
	toolTitles = map[editor.Tool]string{
		editor.NoTool: "Nothing", editor.PointTool: "Point", editor.GeodesicTool: "Geodesic",
		editor.HorocycleTool: "Horocycle", editor.PolygonTool: "Polygon", editor.TileTool: "Filled tile",
		editor.LabelTool: "Label", editor.DiskTool: "Disk", editor.Eraser: "Eraser",
	}
)

// layerMeanings stand beside the layers' names.
var layerMeanings = map[render.Layer]string{
	render.Tiles:    "the left half of each tile, shaded",
	render.Edges:    "the sides of the tiles",
	render.Domain:   "holds one point of each orbit",
	render.Indisks:  "the disk inscribed in each tile",
	render.Ford:     "the images of Im z > 1, one at each cusp",
	render.Farey:    "the images of the imaginary axis",
	render.Tree:     "an edge across each Farey line",
	render.Labels:   "what takes the domain to each tile",
	render.Cusps:    "fractions along the boundary",
	render.Rim:      "the real axis, or the rim of the disk",
	render.Axes:     "with a scale",
	render.Function: "its value at each point, as a colour",
	render.Key:      "the value that each colour stands for",
	render.Inset:    "Z + Zz, for the moving point z",
	render.Plane:    "the projection from the sphere",
}

func titlesOf[T comparable](values []T, titles map[T]string) []string {
	var names []string
	for _, value := range values {
		names = append(names, titles[value])
	}
	return names
}
