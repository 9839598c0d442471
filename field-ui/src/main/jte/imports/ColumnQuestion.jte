@param org.towerlog.ui.imports.ColumnQuestion view
<div class="question">
  <div class="scroll" tabindex="0" role="group" aria-label="The first rows">
    <table>
      <caption>${view.perColumn() ? "Say what each column holds" : "The first rows"}</caption>
      <thead><tr>
        @if(view.perColumn())
          @for(var prompt : view.prompts())<th scope="col">${prompt}</th>@endfor
        @else
          @for(var heading : view.headings())<th scope="col">${heading}</th>@endfor
        @endif
      </tr></thead>
      <tbody>
        @for(var row : view.rows())
          <tr>@for(var cell : row)<td class="text">${cell}</td>@endfor</tr>
        @endfor
      </tbody>
    </table>
  </div>
  @if(view.several())
    !{var prompt = view.prompts().get(0);}
    <fieldset>
      <legend>Take the rows whose ${prompt.label()} is</legend>
      @for(var choice : prompt.choices().entrySet())
        <label class="check">
          <input type="checkbox" name="${prompt.name()}" value="${choice.getKey()}">
          ${choice.getValue()}
        </label>
      @endfor
    </fieldset>
  @elseif(!view.perColumn())
    <fieldset>
      <legend>Say what each code means</legend>
      <div class="fields">@for(var prompt : view.prompts())${prompt}@endfor</div>
    </fieldset>
  @endif
</div>
