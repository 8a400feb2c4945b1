<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>moraine</Name>
    <UserStyle>
      <Title>Types of move</Title>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="moraine:Transitions">
            <ogc:Function name="parameter">
              <ogc:Literal>features</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>field</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>field</ogc:Literal>
                <ogc:Literal>GDP</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>weights</ogc:Literal>
              <ogc:Function name="env">
                <ogc:Literal>weights</ogc:Literal>
                <ogc:Literal>queen</ogc:Literal>
              </ogc:Function>
            </ogc:Function>
          </ogc:Function>
        </Transformation>
        <Rule>
          <Name>0: neither crossed the mean</Name>
          <Title>0: neither crossed the mean</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>MOVE_TYPE</ogc:PropertyName><ogc:Literal>0</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#eeeeee</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>I: the feature alone</Name>
          <Title>I: the feature alone</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>MOVE_TYPE</ogc:PropertyName><ogc:Literal>I</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#e69f00</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>II: the neighbours alone</Name>
          <Title>II: the neighbours alone</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>MOVE_TYPE</ogc:PropertyName><ogc:Literal>II</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#56b4e9</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>IIIA: both, the same way</Name>
          <Title>IIIA: both, the same way</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>MOVE_TYPE</ogc:PropertyName><ogc:Literal>IIIA</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#009e73</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>IIIB: both, opposite ways</Name>
          <Title>IIIB: both, opposite ways</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>MOVE_TYPE</ogc:PropertyName><ogc:Literal>IIIB</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#882255</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>No neighbours</Name>
          <Title>No neighbours</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>MOVE_TYPE</ogc:PropertyName><ogc:Literal>ISOLATE</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#ffffff</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
          <PolygonSymbolizer>
            <Fill><GraphicFill><Graphic><Mark><WellKnownName>shape://dot</WellKnownName><Stroke><CssParameter name="stroke">#b4b4b4</CssParameter><CssParameter name="stroke-width">1.0</CssParameter></Stroke></Mark><Size>7</Size></Graphic></GraphicFill></Fill>
          </PolygonSymbolizer>
        </Rule>
        <Rule>
          <Name>Missing</Name>
          <Title>Missing</Title>
          <ogc:Filter>
            <ogc:PropertyIsEqualTo><ogc:PropertyName>MOVE_TYPE</ogc:PropertyName><ogc:Literal>MISSING</ogc:Literal></ogc:PropertyIsEqualTo>
          </ogc:Filter>
          <PolygonSymbolizer>
            <Fill><CssParameter name="fill">#ffffff</CssParameter></Fill>
            <Stroke><CssParameter name="stroke">#6e6e6e</CssParameter><CssParameter name="stroke-width">0.5</CssParameter></Stroke>
          </PolygonSymbolizer>
          <PolygonSymbolizer>
            <Fill><GraphicFill><Graphic><Mark><WellKnownName>shape://slash</WellKnownName><Stroke><CssParameter name="stroke">#b4b4b4</CssParameter><CssParameter name="stroke-width">1.0</CssParameter></Stroke></Mark><Size>7</Size></Graphic></GraphicFill></Fill>
          </PolygonSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
