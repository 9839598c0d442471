@param org.towerlog.ui.imports.AddFilesPage view
<link rel="stylesheet" href="/assets/imports/files.css">
<script type="module" src="/assets/imports/files.js"></script>
<h1>Add files</h1>
<form id="files" method="post" action="${view.action()}" data-limit-mb="${view.limitMb()}">
  <%-- Enter in a field presses a form's first button, which must never be Import. --%>
  <button class="unseen" tabindex="-1" aria-hidden="true">Preview</button>
  <input type="hidden" name="expected" value="${view.expected()}">
  <div id="drop" class="card drop">
    <p><strong>Drop files or folders for ${view.site()} here.</strong></p>
    <p id="chosen" role="status">
      Any mix of tower sheets, hourly counts, history, carcasses and sonar exports. Nothing is
      stored until you have seen the preview.
    </p>
    <p class="row">
      <button type="button" data-opens="#pick-files">Choose files</button>
      <button type="button" data-opens="#pick-folder">Choose a folder</button>
    </p>
    <input id="pick-files" type="file" multiple hidden>
    <input id="pick-folder" type="file" webkitdirectory hidden>
    <label id="progress" hidden><span></span> <progress></progress></label>
  </div>
  <div id="result" tabindex="-1"></div>
</form>
<details id="kinds" open="${!view.expected().isEmpty()}">
  <summary>The files that Towerlog reads</summary>
  <dl>
    @for(var kind : view.kinds())
      <dt><strong>${kind.title()}</strong></dt>
      <dd>${kind.description()}</dd>
    @endfor
  </dl>
</details>
