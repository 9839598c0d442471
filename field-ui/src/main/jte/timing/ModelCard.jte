@param org.towerlog.ui.timing.ModelCard view
<form class="card" method="post" action="${view.action()}">
  <h2>Long gaps and the outlook</h2>
  <p>
    A model fills gaps of three days or more, and looks ahead. Before you leave the correlated
    model, <a href="${view.historyPage()}">run the backtest</a> on this river's history.
  </p>
  <input type="hidden" name="version" value="${view.version()}">
  <div class="fields">
    @for(var field : view.fields())${field}@endfor
    @template.kit.By()
    ${view.pin()}
  </div>
  <button>Save the model</button>
</form>
