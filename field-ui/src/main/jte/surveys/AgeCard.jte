@param org.towerlog.ui.surveys.AgeCard view
<script type="module" src="/assets/surveys/rows.js"></script>
<form class="card narrow" method="post" action="${view.action()}" autocomplete="off">
  <h2>Card ${view.card()}</h2>
  <p class="muted">
    Type 1.3, or just 13. Type x for an unreadable scale, and x.3 for a partly read one.
    <kbd>Enter</kbd> moves down.
  </p>
  <input type="hidden" name="card" value="${view.card()}">
  <table class="entry-rows">
    <thead>
      <tr><th scope="col">Position</th><th scope="col">Fish</th><th scope="col">Age</th></tr>
    </thead>
    <tbody>
      @for(var scale : view.scales())
        <tr>
          <th scope="row">${scale.position()}</th>
          <td>${scale.fish()}</td>
          <td>
            <input name="age${scale.position()}" value="${scale.age()}"
                aria-label="Age at position ${scale.position()}" data-step>
            <input type="hidden" name="shown${scale.position()}" value="${scale.age()}">
            <input type="hidden" name="version${scale.position()}" value="${scale.version()}">
          </td>
        </tr>
      @endfor
    </tbody>
  </table>
  <div class="row">@template.kit.By()<button class="primary">Save card</button></div>
</form>
