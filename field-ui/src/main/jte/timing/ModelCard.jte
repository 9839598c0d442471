@param org.towerlog.ui.timing.ModelCard view
<details class="card">
  <summary>Advanced: the model for long gaps and the outlook</summary>
  <form method="post" action="${view.action()}">
    <p>
      A model fills gaps of three days or more, and looks ahead. Before you leave the standard one,
      <a href="${view.historyPage()}">test the models</a> on this river's earlier years.
    </p>
    <input type="hidden" name="version" value="${view.version()}">
    <div class="fields">
      @for(var field : view.fields())${field}@endfor
      @template.kit.By()
      ${view.pin()}
    </div>
    <button>Save the model</button>
  </form>
</details>
