@param org.towerlog.ui.upkeep.BackupsCard view
<link rel="stylesheet" href="/assets/upkeep/backups.css">
<h1>Backups</h1>
<section id="backups" class="card backups narrow">
  <h2>On this computer</h2>
  <p>While Towerlog runs, it makes and checks a backup each hour in which something changed.</p>
  <p><strong>${view.first().sentence()}</strong><br><small>${view.first().folder()}</small></p>
  <form method="post" action="/backups">
    <p><button class="primary">Back up now</button></p>
  </form>

  <h2>Second copy, on a USB drive</h2>
  @if(view.second() == null)
    <p>If this computer is lost, its backups go with it. Plug in a drive and choose it here.</p>
  @else
    <p>
      <strong>${view.second().present() ? view.second().sentence()
          : "The drive is not plugged in."}</strong><br>
      <small>${view.second().folder()}</small>
    </p>
  @endif
  <form method="post" action="/backups/second">
    <div class="fields">
      <label class="wide">${view.second() == null ? "Drive or folder" : "Another drive or folder"}
        <input name="folder" list="drives" autocomplete="off" required>
        <small>Its full path, such as E:\ or /media/camp/USB</small>
      </label>
    </div>
    <datalist id="drives">
      @for(var drive : view.drives())<option value="${drive}"></option>@endfor
    </datalist>
    <p class="row">
      <button>Copy backups there</button>
      @if(view.second() != null)<button name="off" value="1" formnovalidate>Stop
      copying</button>@endif
    </p>
  </form>

  <h2>Restore</h2>
  @if(view.canRestore())
    <p><a class="button" href="/backups/restore">Restore a backup</a></p>
  @else
    <p>
      Stop Towerlog, and run <code>towerlog restore</code>. The present database is kept, and
      <code>towerlog restore --undo</code> returns to it.
    </p>
  @endif
</section>
