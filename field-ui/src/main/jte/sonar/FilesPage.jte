@param org.towerlog.ui.sonar.FilesPage view
${view.head()}
<script type="module" src="/assets/sonar/files.js"></script>
<div class="columns">
  <div>
    <form id="folder" class="card" method="post" action="${view.action()}">
      <h2>Add a folder of exports</h2>
      <div id="drop" class="drop">
        <p id="chosen" role="status">
          Drop a folder or files here: exports from ARISFish, DIDSON or Echotastic, or a compiled
          table.
        </p>
        <p class="row">
          <button type="button" data-opens="#pick-folder">Choose a folder</button>
          <button type="button" data-opens="#pick-files">Choose files</button>
        </p>
        <input id="pick-folder" type="file" webkitdirectory hidden>
        <input id="pick-files" type="file" multiple hidden>
      </div>
      <div class="fields">
        @for(var field : view.fields().subList(0, 2))${field}@endfor
        @template.kit.By()
      </div>
      <details>
        <summary>If Towerlog asks how to read the files</summary>
        <div class="fields">
          <label>Dates
            <select name="dates">
              <option value="">Work it out</option>
              <option value="mdy">Month first (mdy)</option>
              <option value="dmy">Day first (dmy)</option>
            </select>
          </label>
          @for(var field : view.fields().subList(2, view.fields().size()))${field}@endfor
        </div>
      </details>
      <p class="row">
        <button>Preview</button> <small>Nothing is stored until you have seen the preview.</small>
      </p>
      <label id="progress" hidden><span></span> <progress></progress></label>
      <div id="result" role="status"></div>
    </form>
  </div>
  @if(view.watching() != null)
    <div>
      <section class="card">
        <h2>Watch a folder</h2>
        <p>
          While Towerlog runs, it imports each export within a minute of its being saved in a
          watched folder.
        </p>
        @for(var folder : view.watching().folders())
          <form class="row" method="post" action="${view.watching().action()}">
            <span class="grow path">${folder.words()}</span>
            <input type="hidden" name="station" value="${folder.station()}">
            <button name="stop" value="yes">Stop watching</button>
          </form>
        @endfor
        @for(var problem : view.watching().problems())
          <p class="notice warn path">${problem}</p>
        @endfor
        <form method="post" action="${view.watching().action()}">
          <div class="fields">
            <label class="wide">
              Folder on this laptop <input name="folder" autocomplete="off"><small>Paste its path
              from the file manager's address bar</small>
            </label>
            @for(var field : view.watching().fields())${field}@endfor
          </div>
          <button>Watch this folder</button>
        </form>
      </section>
    </div>
  @endif
</div>
