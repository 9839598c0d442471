@param org.towerlog.ui.imports.ImportPage view
<script type="module" src="/assets/imports/import.js"></script>
<h1>Import files</h1>
<div class="row">${new org.towerlog.ui.kit.Tabs("Sort of file", view.sorts())}</div>
<form id="import" class="card narrow" method="post" action="${view.action()}"
    enctype="multipart/form-data" data-target="#result">
  <h2>${view.title()}</h2>
  <p>${view.description()}</p>
  <div class="fields">
    @for(var field : view.fields())${field}@endfor
    @template.kit.By()
  </div>
  <details>
    <summary>If Towerlog asks how to read the file</summary>
    <div class="fields">
      <label>Dates
        <select name="dates">
          <option value="">Work it out</option>
          <option value="mdy">Month first (mdy)</option>
          <option value="dmy">Day first (dmy)</option>
          <option value="ymd">Year first (ymd)</option>
        </select>
      </label>
      <label>Decimal mark
        <select name="decimal">
          <option value="">Work it out</option>
          <option value="point">Point</option>
          <option value="comma">Comma</option>
        </select>
      </label>
      <label>Encoding <input name="encoding" placeholder="Work it out"></label>
      <label>Workbook tab <input name="tab" placeholder="Work it out"></label>
    </div>
  </details>
  <p class="row">
    <button id="preview">Preview</button> <small>Nothing is stored until you have seen the
    preview.</small>
  </p>
  <div id="result" role="status"></div>
</form>
