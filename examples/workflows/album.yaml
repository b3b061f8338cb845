# Makes thumbs/ and album.pdf from the pictures and documents in the current folder.
defaults: { type: tool }
steps:
  folders: { tool: mkdir, params: { directories: [thumbs, pages], parents: true } }
  pic: { tool: fd, params: { extension: [jpg, jpeg, png], max_depth: 1 }, forEach: true }
  doc: { tool: fd, params: { extension: [docx, odt, rtf], max_depth: 1 }, forEach: true }
  thumbnail:
    depends_on: [folders, pic]
    tool: graphicsmagick
    params:
      inputs: "{{outputs.pic}}"
      thumbnail: 200x200
      output_format: png
      save_as: thumbs/{{outputs.pic}}.png
    cache: true
  plate:
    depends_on: [folders, pic]
    tool: graphicsmagick
    params: { inputs: "{{outputs.pic}}", output_format: pdf, save_as: "pages/{{outputs.pic}}.pdf" }
    cache: true
  text:
    depends_on: [doc]
    tool: libreoffice
    params: { inputs: "{{outputs.doc}}", format: pdf, outdir: "pages/{{outputs.doc}}" }
    transform_js: written
    cache: true
  album:
    depends_on: [plate, text]
    fanout: reduce
    tool: pdfunite
    params: { inputs: "{{outputs.text | concat: outputs.plate | sort}}", output: album.pdf }
    cache: true
