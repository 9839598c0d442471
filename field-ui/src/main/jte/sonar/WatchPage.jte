@param org.towerlog.ui.sonar.WatchPage view
${view.head()}
<section class="card narrow">
  <h2>Watch a folder</h2>
  <p>
    While Towerlog runs, it imports each export within a minute of its being saved in a
    watched folder.
  </p>
  @for(var folder : view.folders())
    <form class="row" method="post" action="${view.action()}">
      <span class="grow path">${folder.words()}</span>
      <input type="hidden" name="station" value="${folder.station()}">
      <button name="stop" value="yes">Stop watching</button>
    </form>
  @endfor
  @for(var problem : view.problems())
    <p class="notice warn path">${problem}</p>
  @endfor
  <form method="post" action="${view.action()}">
    <div class="fields">
      <label class="wide">
        Folder on this laptop <input name="folder" autocomplete="off"><small>Paste its path
        from the file manager's address bar</small>
      </label>
      @for(var field : view.fields())${field}@endfor
    </div>
    <button>Watch this folder</button>
  </form>
</section>
