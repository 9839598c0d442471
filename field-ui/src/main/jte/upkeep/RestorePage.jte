@param org.towerlog.ui.upkeep.RestorePage view
<link rel="stylesheet" href="/assets/upkeep/backups.css">
<script type="module" src="/assets/upkeep/restore.js"></script>
<h1>${view.damaged() == null ? "Restore a backup" : "The database is damaged"}</h1>
<div class="backups narrow">
  @for(var notice : view.outcome())${notice}@endfor
  @if(view.damaged() != null)
    <p>
      Towerlog cannot start until a backup is restored. Whatever can still be read from the damaged
      database is brought along. Count on paper meanwhile.
    </p>
  @elseif(!view.outcome().isEmpty())
    <p><a class="button primary" href="/">Back to counting</a></p>
  @endif
  <form class="card" method="post" action="/backups/restore" autocomplete="off">
    <p>The present database is set aside and never deleted, so a restore can be undone.</p>
    <div class="fields">
      <label class="wide">Backup
        <select name="backup">
          <option value="">
            ${view.backups().isEmpty() ? "None was found" : "The newest that is sound"}
          </option>
          @for(var backup : view.backups())
            <option value="${backup.path()}">${backup.label()}</option>
          @endfor
        </select>
        <small>The times are those of this laptop's clock</small>
      </label>
      <label class="wide">Or another file or folder
        <input name="file">
        <small>Its full path, such as the towerlog-backups folder on a USB drive</small>
      </label>
      @if(view.needsPin())@template.review.Pin()@endif
    </div>
    @if(view.damaged() == null)
      <p>
        <label class="check">
          <input type="checkbox" name="keep" checked> Keep what was entered since that backup
        </label>
      </p>
    @endif
    <p class="row">
      <button class="${view.outcome().isEmpty() || view.damaged() != null ? "primary" : null}">
        Restore
      </button>
      @if(view.canUndo())<button name="undo" value="1">Undo the last restore</button>@endif
      @if(view.damaged() == null)<a href="/backups">Back to Backups</a>@endif
    </p>
  </form>
  @if(view.damaged() != null && !view.outcome().isEmpty())
    <p>
      If nothing can be restored, close Towerlog, rename the folder
      <small>${view.damaged()}</small>, and start again.
      A sync then brings back what the office has.
    </p>
  @endif
</div>
